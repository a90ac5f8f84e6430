from optocheck.steps import directly, in_step, stepwise, unpaused_if


@stepwise
def spell(word, said):
    """Say a word letter by letter."""
    for letter in word:
        said.append(letter)
        yield
    return len(word)


def test_a_call_takes_every_step():
    said = []
    assert (spell("abc", said), said, spell.__doc__) == (3, ["a", "b", "c"], "Say a word letter by letter.")


def test_works_take_turns_and_their_results_keep_their_order():
    said = []
    assert in_step([spell.steps("abc", said), spell.steps("", said), spell.steps("xy", said)]) == [3, 0, 2]
    assert "".join(said) == "axbyc"


def test_large_work_ends_before_the_next_begins():
    said = []
    works = [unpaused_if(word == "abc", spell.steps(word, said)) for word in ("12", "abc", "xy")]
    assert in_step(works) == [2, 3, 2]
    assert "".join(said) == "1abcx2y"


def test_steps_that_are_taken_directly_take_turns_and_fail_alone():
    said = []

    def letters(word):
        for letter in word:
            yield
            said.append(letter)
            1 / (letter != "!")

    def work(word):
        try:
            yield from directly(letters(word))
        except ZeroDivisionError:
            return None
        return word

    assert in_step([work("abc"), work("x!z"), work("12")]) == ["abc", None, "12"]
    assert "".join(said) == "ax1b!2c"
