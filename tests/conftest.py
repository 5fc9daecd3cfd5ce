import os

import pytest
from hypothesis import settings

# The arrays are small, so more threads only get in the way of the parallel test processes.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
pytest.register_assert_rewrite("tests.support")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def cache_of_the_test_run(tmp_path_factory):
    os.environ["CALCDOC_CACHE"] = str(tmp_path_factory.mktemp("cache"))
