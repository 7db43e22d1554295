from gui_tutorial import tutorial


def test_tutorial_shows_what_it_says():
    tutorial(picture=lambda *subject: None)
