from reference_cases import assert_case, each_case


@each_case("journal_bearing")
def test_reference_case(case):
    assert_case("journal_bearing", case)
