methods: [methods]
results: [results, fan_figure, ends_table, chance_figure]
