method: both
results: [results]
