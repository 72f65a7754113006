results: [results]
