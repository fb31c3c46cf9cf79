# Prints the p-values that DesignTestTest expects at depth 1. Needs the packages coin and survey.
suppressMessages({
  library(coin)
  library(survey)
})

# The mean of depth 1's score, g(u) = 1 - 6 u^2 + 4 u^3, over each value's share of the weighted pooled ranks.
scores <- function(value, weight) {
  integral <- function(u) u - 2 * u^3 + u^4
  low <- sapply(value, function(v) sum(weight[value < v])) / sum(weight)
  high <- sapply(value, function(v) sum(weight[value <= v])) / sum(weight)
  (integral(high) - integral(low)) / (high - low)
}

rows <- function(side, weight) {
  i <- 0:1799
  value <- (i * i) %% 31 + (i %/% 3 * 7) %% 23 + side
  data.frame(score = scores(value, weight), side = factor(side), unit = factor(i %/% 3), weight = weight)
}

by_survey <- function(data) {
  svyttest(score ~ side, svydesign(ids = ~unit, weights = ~weight, data = data))$p.value
}

i <- 0:1799
blocks <- rows(i %% 3 %/% 2, rep(1, 1800))
cat("blocks", format(pvalue(independence_test(score ~ side | unit, blocks)), digits = 10), "\n")
cat("clusters", format(by_survey(rows(i %/% 3 %% 2, rep(1, 1800))), digits = 10), "\n")
cat("weights", format(by_survey(rows(i %/% 3 %% 2, 1 + i %% 5)), digits = 10), "\n")
