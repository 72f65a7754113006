"""The analyses of `method: current`, in which the population is regulated throughout."""
