method: current
methods: [methods]
results: [results]
answers: trajectory
backed_by: [life_table.inputs]
