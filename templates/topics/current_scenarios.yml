method: current
results: [results, summary_table]
