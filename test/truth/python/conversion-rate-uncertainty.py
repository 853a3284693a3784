import numpy as np
from truth import example


class Model:
    def predict_proba(self, visitors):
        return np.column_stack([1 - visitors, visitors])


def run(visitors, *examples):
    scope = {"np": np, "model": Model(), "visitors": visitors}
    for code in examples:
        exec(code, scope)
    return scope


mixed = np.random.default_rng(1).beta(0.4, 0.8, 500)
result = run(mixed, example("after"), example("after", 1))
rate, deviation = result["rate"], result["deviation"]
assert rate == run(mixed, example("before"))["rate"]
assert abs(result["rates"].std() / deviation - 1) < 0.03
assert abs((result["high"] - result["low"]) / (2 * 1.96 * deviation) - 1) < 0.08
assert np.sqrt(rate * (1 - rate) / 500) > 1.2 * deviation

alike = run(np.full(100, 0.5), example("after"))
assert np.isclose(alike["deviation"], np.sqrt(0.5 * 0.5 / 100))
assert alike["p"].std() == 0
