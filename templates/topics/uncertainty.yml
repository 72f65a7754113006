methods: [methods]
results: [results, intervals_table, ranking_table]
