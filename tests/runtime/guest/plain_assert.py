"""For the canaries: an assert in a module that pytest does not rewrite."""


def assert_true(value):
    assert value
