"""Words that a holder's question uses in their ordinary sense, though many are also tickers or start a company's name.

The words of the guide count too, so they need not be listed here.
"""

_ENGLISH = """
a able about above acct act add advice afraid after again ago ahead all allow almost alone along already also always am
amount an and another answer any anyone anything app appear are area around as ask at ate auto away awful back bad base
be beat been before begin being below best bet better big bill bit blew block blue board book both bought box break
bring broke buck bug but buy by came can cancel cannot cant care case catch cause cent chance change charge cheap check
choose claim clear close come confuse correct cost could count couple crash crazy cut daily damn date day dead deal
dear deep did didnt differ do does doesnt doing dollar done dont double doubt down drop due dumb dump during each early
earn easy edit eight else end enough error even ever every exact expect explain extra eye face fact fail fair fall far
fast fee feel fell few figure file fill final find fine first five fix flat for forgot form found four free fresh from
froze full fun funny gain game gave get give glitch go goes going gold gone good got gray great grey grow guess guy had
half hand happen hard has have he hear held hello help her here hey hi high him his hit hold home hope hot hour house
how huge i id idea if ill im in info instead into is isnt issue it its ive job join jump just keep kept key kill kind
knew know lack land large last late learn least leave left less let level life like limit line link list little live
load lock long look lose loss lost lot love low luck made mail main make man many mark math matter max may maybe me mean
mess might min mind mine miss money month moon more morning most move much must my name near need net never new newbie
news next nice night nine no none noob nor normal not note nothing now number odd of off offer often oh ok okay old on
once one only open or order other our out over owe own page paid part pass past pay peak people per pick place plan play
please plus point pop post pre pretty print problem pull pump push question quick quit ran rate rather read real really
reason red rest right rip rise risk rose round rule run safe said sale same save saw say scam screw second see seem seen
sell send sent set seven she should show side sign since site six size slow small so sold solve some someone soon sorry
sort spot start stay step still stop strange stuck stupid such sudden sum super sure swap take talk tank tax team tell
ten term test than thank that thats the their them then there these they thing think third this those though thought
three through till time tiny tip to today told tomorrow too took top total trap tried triple true try turn twice two
type under understand unit until up update upon us use usual vanish very via view vs wait want was wasnt watch way we
week weird well went were what whats when where which while who whole why wide will win wipe wish with without woke won
wont word work worry worse worth would write wrong wrote year yes yesterday yet you your zero
"""
_TRADE = """
account adj adr ads ah ask atm bag bear bid bond bull buyer buyout call cap cash cboe cc chain cil collar condor cover
credit csp cusip debit delta div dte eod etf etn ex exp expire expiry fd finra flex fund future gamma hedge index ipo
ira irs itm iv leap leg loan lotto margin market merge naked nasdaq ns nyse occ oi opt otc otm pl pm pmcc pnl price put
roll roth rs sec seller share short spac spin spinoff split spread stock straddle strike theta ticker trade usd value
vega vol wash wheel yolo
"""
_BROKERS = """
ally ameritrade etrade fidelity ib ibkr merrill moomoo questrade rh robinhood schwab sofi tasty tastytrade tastyworks td
tda thinkorswim tos vanguard wealthsimple webull
"""
_SHORTHAND = "aka asap btw c eli5 etc faq fyi idk imo lol omg op p pls plz q1 q2 q3 q4 r thx til tldr u ur w wsb wtf x"
_CALENDAR = """
jan january feb february mar march apr april jun june jul july aug august sep sept september oct october nov november
dec december mon monday tue tuesday wed wednesday thu thursday fri friday sat saturday sun sunday weekend weekly monthly
"""

EVERYDAY = frozenset(" ".join([_ENGLISH, _TRADE, _BROKERS, _SHORTHAND, _CALENDAR]).split())
