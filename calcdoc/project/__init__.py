"""From YAML files to a validated model, with the file and line of every fault."""
