"""Rows and columns mean what they mean to pandas."""
import datetime

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal, assert_series_equal

import cointsim

pytestmark = pytest.mark.filterwarnings("ignore::cointsim.CointsimWarning")

WALKS = pd.DataFrame(np.random.default_rng(1).normal(size=(120, 3)).cumsum(0), columns=list("abc"))
HOURS = pd.date_range("2020-01-01", periods=120, freq="60min")
ROME = HOURS.tz_localize("Europe/Rome")
FISCAL = pd.period_range("1980Q1", periods=120, freq="Q-MAR")
STAMPS = pd.date_range("1980-01-01", periods=120, freq="QS")


def trace(data, **options):
    return cointsim.test("johansen", data, **options).statistic


@pytest.mark.parametrize(
    "index, start, end",
    [
        (HOURS, None, "2020-01-03"),
        (HOURS, "2020-01-01 10:30", pd.Timestamp("2020-01-04")),
        (HOURS, "2019", datetime.date(2020, 1, 4)),
        (ROME, "2020-01-01 10:00", "2020-01-04"),
        (ROME, pd.Timestamp("2020-01-01 10:00", tz="UTC"), None),
        (FISCAL, pd.Timestamp("1985-01-01"), pd.Timestamp("2000-02-15")),
        (FISCAL, "1985Q1", "2000-06"),
        (FISCAL, FISCAL[7], FISCAL[90]),
        (STAMPS, "1983-02", "2001"),
        (pd.Index(np.arange(120) * 5, name="wave"), 12, 333),
        (pd.Index(np.arange(1900, 2020)), 1920, 2000),
    ],
)
def test_start_and_end_select_what_loc_does(index, start, end):
    frame = WALKS.set_axis(index)
    expected = trace(frame.loc[start:end])
    assert trace(frame, start=start, end=end) == expected != trace(frame)
    if index.dtype.kind != "i":
        assert trace(frame[::-1], start=start, end=end) == expected
        assert trace(frame.rename_axis("when").reset_index(), start=start, end=end) == expected


def test_a_time_without_a_zone_is_local_and_breaks_are_found_as_start_is():
    frame = WALKS.set_axis(ROME)
    assert trace(frame, start=HOURS[10]) == trace(WALKS[10:])
    with pytest.raises(cointsim.InputError, match="leave its zone out"):
        trace(WALKS.set_axis(HOURS), start=ROME[10])
    with pytest.raises(cointsim.InputError, match="the data run from"):
        trace(frame, start="2021")

    def shifted(data, row):
        return cointsim.fit("ols", data, breaks=row).log_likelihood
    assert shifted(frame, HOURS[50]) == shifted(WALKS, 51)
    assert shifted(WALKS.set_axis(FISCAL), [FISCAL[50].start_time]) == shifted(WALKS, 51)
    with pytest.warns(cointsim.CointsimWarning, match="`start=5` counts the rows from 1"):
        assert trace(WALKS, start=5) == trace(WALKS[4:])


@pytest.mark.parametrize(
    "frame",
    [
        *(WALKS.set_axis(index) for index in (WALKS.index, HOURS, ROME, FISCAL, STAMPS[::-1])),
        WALKS.set_axis(np.arange(120) + 7),
        WALKS.set_axis(pd.Index(1980 + np.arange(120) / 4, name="time")),
        WALKS.set_axis(pd.Index(FISCAL.astype(str), name="date")),
        WALKS.set_axis([f"row {chr(200 + i)}" for i in range(120)]),
        WALKS.assign(date=STAMPS)[::-1],
        WALKS.assign(year=STAMPS.year, month=STAMPS.month)[::-1],
        WALKS.assign(year=STAMPS.year, quarter=STAMPS.quarter).set_index(["year", "quarter"]),
        WALKS.set_axis(HOURS).assign(a=WALKS["a"].mask(WALKS.index % 50 == 0).to_numpy()),
    ],
)
def test_residuals_and_components_have_the_callers_index(frame):
    result = cointsim.test("engle-granger", frame, columns=["a", "b"], residuals=True)
    slopes = result.details["coefficients"]
    spread = frame["a"] - slopes["const"] - slopes["b"] * frame["b"]
    assert_series_equal(frame.assign(a=result.residuals["spread"])["a"], spread.rename("a"))
    parts = cointsim.fit("factors", frame, rank=1, components=True).components
    assert_series_equal(frame.assign(a=parts["series_a"])["a"], frame["a"])
    assert len(parts.sort_values("date")) == frame["a"].count()


def test_the_residuals_of_a_model_start_after_its_lags(denmark):
    residuals = cointsim.fit("vecm", denmark, rank=1, lags=3, residuals=True).residuals
    assert list(residuals.index) == list(denmark.index[3:]) == list(residuals["date"])


def test_a_number_is_a_label_where_labels_are_numbers():
    numbered = WALKS.set_axis([0, 1, 2], axis=1)
    assert trace(numbered, columns=[1, 2]) == trace(numbered[[1, 2]])
    assert trace(WALKS.set_axis([2019, 2020, 2021], axis=1), columns=[1, 2021]) == trace(
        WALKS[["a", "c"]]
    )
    for frame, columns in ((numbered, [1, 3]), (numbered.rename(columns=str), [1, 2])):
        with pytest.raises(cointsim.InputError, match="a label or for a position"):
            trace(frame, columns=columns)
    assert trace(numbered.rename(columns=str), columns=["1", "2"]) == trace(WALKS[["b", "c"]])
    prices = pd.concat({"Close": WALKS}, axis=1)
    assert trace(prices, columns=list(prices)[1:]) == trace(WALKS[["b", "c"]])


@pytest.mark.parametrize("names", [["when", "name"], [None, None]])
@pytest.mark.parametrize("dates", [STAMPS, FISCAL, pd.RangeIndex(1900, 2020)])
def test_several_levels_of_rows_are_read_as_their_csv_is(dates, names):
    long = WALKS.set_axis(dates).stack().rename_axis(names).to_frame("value")
    key = [names[1] or "level_1", "value"]
    assert trace(long, long=key) == trace(WALKS)
    assert trace(long, long=key, start=dates[9]) == trace(WALKS[9:])
    with pytest.raises(cointsim.InputError, match=f'add `long="{",".join(key)}"`'):
        trace(long)
    residuals = cointsim.fit("vecm", long, long=key, rank=1, residuals=True).residuals
    assert list(residuals.index) == list(dates[2:])


def test_levels_do_not_shift_the_columns_numbers():
    frame = WALKS.assign(year=STAMPS.year, quarter=STAMPS.quarter).set_index(["year", "quarter"])
    assert_frame_equal(
        cointsim.test("johansen", frame, columns=[3, 1]).results,
        cointsim.test("johansen", WALKS[["c", "a"]]).results,
    )
