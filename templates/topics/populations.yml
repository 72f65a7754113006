method: current
methods: [methods]
results: [results, summary_table, risks_figure, together]
