"""What users of statsmodels and arch look for."""
import ast
import re
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import cointsim
from cointsim import _child, _java

pytestmark = pytest.mark.filterwarnings("ignore::cointsim.CointsimWarning")

STUDY = {
    "replications": 2500,
    "dgp": {"kind": "random-walk", "variables": 1, "sample_size": 40},
    "test": [{"name": "adf", "case": "none", "lags": 1}],
}
DEFINITION = {
    "series": ["y"],
    "columns": {"z": "y(-1)", "a": "z^3"},
    "regression": {"dependent": "d(y)", "regressors": ["a"]},
    "statistics": {"tau": {"value": "t(a)", "tail": "lower"}},
}


def test_one_test_has_a_leading_statistic(denmark):
    result = cointsim.test("johansen", denmark, lags=2)
    assert (result.statistic, result.pvalue) == pytest.approx((48.8037, 0.0407), abs=1e-4)
    assert result.critical_values == pytest.approx({"1%": 54.7, "5%": 47.86, "10%": 44.49}, 1e-3)
    assert repr(result.summary()) == repr(result) and "pvalue" in dir(result)
    for several in (cointsim.test("adf", denmark), cointsim.test("causality", denmark)):
        with pytest.raises(AttributeError, match="one test has 'pvalue'; see `results`"):
            several.pvalue


def test_estimates_have_labels(denmark):
    model = cointsim.fit("vecm", denmark, rank=2, lags=3, case="rconst", forecast=2)
    assert list(model.labelled("beta").index) == [*denmark, "const"]
    np.testing.assert_array_equal(model.labelled("beta"), model.estimates["beta"])
    np.testing.assert_array_equal(model.labelled("alpha", True), model.standard_errors["alpha"])
    assert model.labelled("gamma").loc[(2, "LRY"), "IBO"] == model.estimates["gamma"][1, 1, 2]
    np.testing.assert_array_equal(model.labelled("forecast"), model.estimates["forecast"])
    line = cointsim.fit("ols", denmark)
    assert line.labelled("coefficients").to_dict() == line.estimates["coefficients"]
    with pytest.raises(cointsim.InputError, match="choose from: beta, alpha"):
        model.labelled("coefficients")


@pytest.mark.parametrize(
    "name, option, hint",
    [
        ("adf", dict(trend="ct"), 'case="trend"'),
        ("kpss", dict(regression="c"), 'case="const"'),
        ("zivot-andrews", dict(trend="ct"), 'model="both"'),
        ("johansen", dict(deterministic="ci"), 'case="rconst"'),
        ("johansen", dict(k_ar_diff=1), "diff_lags=1"),
        ("adf", dict(maxlag=4), "max_lags=5"),
        ("adf", dict(autolag="BIC"), 'lags="bic"'),
    ],
)
def test_the_arguments_of_other_packages_get_a_hint_that_works(denmark, name, option, hint):
    with pytest.raises(cointsim.InputError, match=f"here that is `{hint}`"):
        cointsim.test(name, denmark, **option)
    assert cointsim.test(name, denmark, **eval(f"dict({hint})")).observations


def test_advice_is_python(denmark):
    data = denmark.rename(columns={"LRM": "real 'money'"})
    first = cointsim.analyse(data, columns=list(data)[:2], start="1975Q1", replications=99)
    assert first.commands[0] in first.text and "cointsim.test(" in first.html
    for command in first.commands:
        result = eval(command)
        assert "money" in result.text and "IBO" not in result.text and "1974" not in result.text
    assert "--" not in cointsim.test("johansen", data).text


def test_a_loop_warns_once(denmark):
    for action, count in (("default", 1), ("always", 5)):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter(action)
            for rows in range(40, 45):
                cointsim.test("engle-granger", denmark[:rows], lags=1)
                with warnings.catch_warnings():
                    pass
        assert sum("is small" in str(each.message) for each in caught) == count


def test_numpy_can_repeat_a_study_on_its_samples(tmp_path):
    samples = cointsim.generate(STUDY, samples=2500)
    assert samples.shape == (2500, 41, 1)
    level, change = samples[:, :-1, 0], np.diff(samples[:, :, 0])
    squares, product = (level * level).sum(1), (level * change).sum(1)
    tau = product / np.sqrt(((change * change).sum(1) * squares - product**2) / 39)
    rows = cointsim.study(STUDY, quiet=True).results.query("statistic == 'tau'")
    rate = rows.query("measure == 'rejection_rate' and level == 0.05")["value"].item()
    point = cointsim.table("adf", case="none", statistic="tau", levels=0.05)["value"].item()
    assert (tau < point).mean() == pytest.approx(rate, abs=1e-12)
    later = cointsim.generate(STUDY, samples=2, replication=2000, out=tmp_path / "two.csv")
    np.testing.assert_array_equal(later, samples[1999:2001])
    assert list(pd.read_csv(tmp_path / "two.csv")["replication"].unique()) == [2000, 2001]


def test_editors_get_each_tests_options(capsys):
    stub = ast.parse(Path(cointsim.__file__).with_name("_commands.pyi").read_text("utf-8"))
    forms = {
        ast.unparse(node.args.args[0].annotation): {each.arg for each in node.args.kwonlyargs}
        for node in stub.body if getattr(node, "name", "") == "test"
    }
    cointsim.help("test")
    coded, filed = capsys.readouterr().out.split("(shipped as files)")
    names = re.findall(r"(?m)^  ([a-z][\w-]+)  ", coded)
    names += re.findall(r"[\w-]+", filed.split("NAME.")[0])
    assert {f"Literal[{name!r}]" for name in names} == forms.keys() - {"Test"}
    assert {"diff_lags", "from_"} <= forms["Literal['adf']"]
    assert "ordinates" in forms["Literal['root-bounds']"] - forms["Literal['adf']"]


def test_the_package_carries_its_notices_and_examples():
    assert (_java.BUNDLE / "NOTICE.md").read_bytes() == Path("NOTICE.md").read_bytes()
    assert cointsim.example("denmark").read_bytes() == Path("examples/denmark.csv").read_bytes()
    with pytest.raises(cointsim.InputError, match="choose from: denmark"):
        cointsim.example("norway")


def test_a_dict_is_sent_as_a_definition(monkeypatch, denmark):
    sent = []

    def ask(request, quiet):
        sent.append(request)
        return {"status": 0, "notices": [], "json": {}}
    monkeypatch.setattr(_child, "ask", ask)
    cointsim.test(DEFINITION, denmark)
    cointsim.simulate(DEFINITION)
    cointsim.table(DEFINITION)
    cointsim.pvalue(DEFINITION, -2.5)
    cointsim.simulate({"test": "adf", "statistics": ["tau"]})
    assert [request.get("definition") for request in sent] == [DEFINITION] * 4 + [None]
    assert sent[3]["arguments"] == [-2.5] and sent[4]["config"]["test"] == "adf"
