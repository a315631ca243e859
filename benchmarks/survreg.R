# Prints the mean time, in microseconds, of one survreg.fit of log10 life on log10 stress.
# Arguments: a plain table, and "gaussian" or "extreme".
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1])
x <- cbind(1, log10(table$stress))
y <- cbind(log10(table$cycles), table$outcome == "failure")
control <- survreg.control()
distribution <- survreg.distributions[[arguments[2]]]
fit <- function(times) for (i in seq_len(times)) survreg.fit(x, y, NULL, NULL, NULL, control, distribution, 0, 1, 0, NULL)

fit(2000)
cat(system.time(fit(5000))[["elapsed"]] / 5000 * 1e6)
