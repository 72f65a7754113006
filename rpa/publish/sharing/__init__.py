"""What the site offers of a species' inputs: enough to reproduce the run, and nothing private."""
