methods: [methods]
results: [results, needed_table]
