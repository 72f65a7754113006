methods: [methods]
results: [results, curves_figure]
