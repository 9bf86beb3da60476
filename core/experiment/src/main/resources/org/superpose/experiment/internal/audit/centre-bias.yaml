# After Kudela (2022), "A critical problem in benchmarking and analysis of evolutionary computation methods".
suite: karaboga:centre-bias
shift: {shift: 0.1} # the options that move each optimum off the centre
evaluations: 50000
runs: 10
floor: 1e-8 # a smaller error counts as this
limit: 10 # the greatest ratio that is no bias
