import json
import pickle
import re
from pathlib import Path

import numpy as np
import pytest
from pandas.testing import assert_frame_equal

import cointsim

pytestmark = pytest.mark.filterwarnings("ignore::cointsim.CointsimWarning")

SHARDS = [f"src/test/resources/fixtures/parts/table-v1-{part}.shard" for part in (1, 2)]
TABLE = "src/test/resources/fixtures/table-v1-legendre.h5"
CALLS = {
    "test johansen examples/denmark.csv --case rconst --diff-lags 2 --seasons 4":
        lambda data: cointsim.test("johansen", data, case="rconst", diff_lags=2, seasons=4),
    "fit vecm examples/denmark.csv --rank 1 --beta-span 1,-1,0,0;0,0,1,-1":
        lambda data: cointsim.fit("vecm", data, rank=1, beta_span=[[1, -1, 0, 0], [0, 0, 1, -1]]),
    "analyse examples/denmark.csv --columns LRM,LRY --replications 99":
        lambda data: cointsim.analyse(data, columns=("LRM", "LRY"), replications=99),
    "simulate johansen --case const --trends 1..2 --replications 1000":
        lambda _: cointsim.simulate("johansen", case="const", trends=range(1, 3), replications=1e3),
    "study configs/johansen-size.toml --replications 100":
        lambda _: cointsim.study(Path("configs/johansen-size.toml"), replications=np.int64(100)),
    "merge " + " ".join(SHARDS): lambda _: cointsim.merge(SHARDS),
    "generate configs/johansen-size.toml --cell 2":
        lambda _: cointsim.generate("configs/johansen-size.toml", cell=2),
    f"table johansen --from {TABLE}": lambda _: cointsim.table(from_=TABLE),
    "pvalue adf --statistic tau --case const --sample-size 30 --replications 1000 -2.5":
        lambda _: cointsim.pvalue(
            "adf", -2.5, statistic="tau", case="const", sample_size=30, replications=1000
        ),
}


@pytest.mark.parametrize("line", CALLS)
def test_results_equal_the_command_lines(line, denmark, shell, shell_rows):
    result = CALLS[line](denmark)
    if isinstance(result, cointsim.Result):
        advice = re.compile(r"(?m)^(cointsim[ .]|.*( --[a-z]|`)).*")
        assert advice.sub("", f"{result}\n") == advice.sub("", shell(line))
        result = result.results
    assert_frame_equal(result, shell_rows(line), check_exact=True)


def test_every_command_is_a_function(capsys):
    cointsim.help()
    commands = set(re.findall(r"(?m)^  ([a-z]+)  ", capsys.readouterr().out)) - {"batch"}
    assert commands == {line.split()[0] for line in CALLS} <= set(cointsim.__all__)


def test_the_json_is_also_attributes(denmark, shell):
    model = cointsim.fit("vecm", denmark, rank=1, residuals=True, beta_pattern=[1, -1, "a", "b"])
    line = "fit vecm examples/denmark.csv --rank 1 --beta-pattern 1,-1,a,b --format json"
    assert model.json == {**json.loads(shell(line)), "notices": model.notices}
    assert model.estimates["beta"].shape == (4, 1)
    assert model.tests["df"].tolist() == [row["df"] for row in model.json["tests"]] != []
    residuals = model.residuals.set_index("date")
    assert residuals.index[0] == "1974Q3"
    omega = residuals.T @ residuals / model.observations
    np.testing.assert_allclose(omega, model.estimates["omega"], rtol=1e-9)
    with pytest.raises(AttributeError, match="it has results, text, residuals"):
        model.betas


def test_a_matrix_has_its_vectors_along_the_longer_side(denmark):
    span = np.array([[1, -1, 0, 0], [0, 0, 1, -1]])
    fits = [
        cointsim.fit("vecm", denmark, rank=1, beta_span=form).json
        for form in ("1,-1,0,0;0,0,1,-1", span, span.T, list(span))
    ]
    assert all(fit == fits[0] for fit in fits)
    with pytest.raises(cointsim.InputError, match="`beta_span` is a square array"):
        cointsim.fit("vecm", denmark, rank=1, beta_span=np.eye(4))


def test_a_config_may_be_a_dict(tmp_path, shell_rows):
    path = tmp_path / "study.toml"
    path.write_text(
        'replications = 100\ngrid = { sample_size = [30, 40] }\ntest = [{ name = "johansen" }]\n'
        'dgp = { kind = "random-walk", variables = 2, covariance = [[1, 0.5], [0.5, 1]] }\n'
    )
    config = {
        "replications": 100,
        "dgp": {"kind": "random-walk", "variables": 2, "covariance": np.eye(2) / 2 + 0.5},
        "grid": {"sample_size": range(30, 41, 10)},
        "test": [{"name": "johansen"}],
    }
    assert_frame_equal(cointsim.study(config).results, shell_rows("study", path))
    drawn = cointsim.generate(config, out=tmp_path / "sample.csv")
    assert_frame_equal(drawn, shell_rows("generate", path), check_exact=True)
    with pytest.raises(cointsim.InputError, match=r"^config: unknown key 'sed'; did you mean"):
        cointsim.study({**config, "sed": 1})


@pytest.mark.parametrize(
    "options, message",
    [
        (dict(lags=2, diff_lags=1), "`lags` and `diff_lags` set the same thing"),
        (dict(diff_lag=1), "did you mean 'diff_lags'"),
        (dict(from_="absent.h5"), "cannot read absent.h5"),
        (dict(log="yes"), "`log`: give true or false"),
        (dict(lags=float("nan")), "`lags` is nan"),
        (dict(columns={"LRM", "LRY"}), "no order"),
        (dict(lags=object()), "`lags` holds a"),
    ],
)
def test_bad_options_raise_in_pythons_words(denmark, options, message):
    with pytest.raises(ValueError, match=message) as caught:
        cointsim.test("johansen", denmark, **options)
    assert isinstance(caught.value, cointsim.InputError) and "--" not in str(caught.value)


def test_a_file_is_replaced_only_by_force(denmark, tmp_path):
    page = tmp_path / "página.html"
    page.write_text("mine")
    with pytest.raises(cointsim.InputError, match="add `force=True`"):
        cointsim.test("adf", denmark, report=page, force=False)
    assert page.read_text() == "mine"
    result = cointsim.test("adf", denmark, report=page, force=True)
    # A file words its advice for the shell, and a result for Python.
    notes = re.compile(r"<p>Note: .*</p>")
    assert notes.sub("", page.read_text(encoding="utf-8")) == notes.sub("", result.html)


def test_notices_warn_about_the_callers_line_and_progress_does_not(denmark, capsys):
    with pytest.warns(cointsim.CointsimWarning) as caught:
        result = cointsim.test("johansen", denmark.assign(country="DK"))
    assert [str(each.message) for each in caught] == result.notices
    assert "left out column 'country'" in result.notices[0]
    assert caught[0].filename == __file__
    assert cointsim.simulate("kpss", replications=1000, quiet=True).notices == []
    assert capsys.readouterr().err == ""
    cointsim.simulate("kpss", replications=1000)
    assert "simulated 1,000 replications" in capsys.readouterr().err


def test_a_notebook_gets_the_page_while_there_is_one(denmark):
    late, early = (cointsim.test("johansen", denmark, html=html) for html in (False, True))
    shown = cointsim.test("johansen", denmark)._repr_html_()
    assert shown.startswith("<iframe") and "&lt;svg" in shown and "<svg" not in shown
    cointsim.stop()
    assert pickle.loads(pickle.dumps(early))._repr_html_() == shown
    assert late._repr_html_() is None
    with pytest.raises(cointsim.CointsimError, match="html=True"):
        late.html


def test_a_format_is_for_results_with_a_text():
    assert "\\begin{tabular}" in cointsim.run("table", "kpss", format="latex").text
    with pytest.raises(cointsim.InputError, match='use `run\\("table"'):
        cointsim.table("kpss", format="latex")


def test_the_manuals_examples_run(capsys):
    blocks = re.findall(r"(?s)```python\n(.*?)```", Path("docs/start/python.md").read_text("utf-8"))
    names = {}
    exec("\n".join(blocks), names)
    assert capsys.readouterr().out.startswith(names["result"].text)
    assert "rejection_rate" in names["size"].results["measure"].tolist()
