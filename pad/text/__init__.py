"""Text as people type and save it: files, suites of examples, spellings and tokens."""
