package org.cointsim.internal.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  private static final String CSV = "statistic,value,se\ntau,-2.5,0.1\nz,-12,0.2\n";
  private static final String JSON = "{\"lags\":2,\"beta\":[[1,2]],\"notices\":[\"a\"]}";

  @Test
  void additionsAndRoundingAreAllowed() {
    assertThat(
            Fields.ofCsv(CSV)
                .lostIn(
                    Fields.ofCsv(
                        "statistic,value,se,df\nz,-12,0.2,1\npu,3,1,1\ntau,-2.5000000001,0.1,1\n")))
        .isEmpty();
    assertThat(
            Fields.ofJson(JSON)
                .lostIn(Fields.ofJson(JSON.replace("[\"a\"]", "[\"b\",\"a\"],\"new\":1"))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"-2.5 | -2.50000001", "z,-12,0.2 | pu,-12,0.2", "value,se | se,value", "0.1 | ''"})
  void aChangedCsvIsCaught(String old, String now) {
    assertThat(Fields.ofCsv(CSV).lostIn(Fields.ofCsv(CSV.replace(old, now)))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"lags | lag", ":2 | :\"2\"", "1,2 | 2,1", "1,2 | 1,2,3", "[\"a\"] | []"})
  void aChangedJsonIsCaught(String old, String now) {
    assertThat(Fields.ofJson(JSON).lostIn(Fields.ofJson(JSON.replace(old, now)))).isNotEmpty();
  }
}
