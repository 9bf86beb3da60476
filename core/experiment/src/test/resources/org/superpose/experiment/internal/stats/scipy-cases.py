"""Writes scipy-cases.tsv, the expected values of the significance tests: python3 scipy-cases.py > scipy-cases.tsv"""
import numpy as np
from scipy import stats

random = np.random.default_rng(1)


def sample(size, ties, shift=0):
    return random.integers(0, 6, size) + shift if ties else random.choice(100_000, size, replace=False) + 20_000 * shift


def row(test, p, *samples):
    print(test, repr(float(p)), ";".join(" ".join(map(str, values)) for values in samples), sep="\t")


# The sizes lie on both sides of those at which SciPy changes its method.
for ties in (False, True):
    for m, n in ((2, 2), (3, 5), (8, 8), (8, 30), (9, 9), (30, 30)):
        a, b = sample(m, ties), sample(n, ties, 1)
        row("rank-sum", stats.mannwhitneyu(a, b).pvalue, a, b)
    for n in (2, 5, 10, 13, 14, 30, 50, 51):
        differences = sample(n, ties) - sample(n, ties, 1)
        row("signed-rank", stats.wilcoxon(differences).pvalue, differences)
        row("paired-t", stats.ttest_1samp(differences, 0).pvalue, differences)
    for blocks, treatments in ((2, 3), (10, 3), (7, 6)):
        table = np.array([sample(treatments, ties) for _ in range(blocks)])
        row("friedman", stats.friedmanchisquare(*table.T).pvalue, *table)
for n in (12, 13, 20):
    differences = np.append(sample(n, False) - sample(n, False, 1), 0)
    row("signed-rank", stats.wilcoxon(differences).pvalue, differences)
