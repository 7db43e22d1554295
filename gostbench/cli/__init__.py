"""The `gostbench` command."""
