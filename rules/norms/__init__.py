"""The built-in rules, one YAML file a subject."""
