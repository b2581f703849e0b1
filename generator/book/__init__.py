"""The whole site as (path, content) pairs; export; a new project; copies of templates. Knows nothing of MkDocs."""
