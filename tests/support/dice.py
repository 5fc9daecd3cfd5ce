"""Seeded choices for random elements."""

import random

from tests.support.projects import row


class Dice(random.Random):
    def pick(self, *options):
        return self.choice(options)

    def size(self, low, high, unit=""):
        return f"{self.uniform(low, high):.3g} {unit}".strip()

    def some(self, **entries):
        return {name: value for name, value in entries.items() if self.random() < 0.5}

    def rows(self, count=4, **greatest):
        def one(number):
            forces = {
                name: round(self.uniform(-0.4, 1) * most * self.pick(0.1, 0.4, 1), 1) for name, most in greatest.items()
            }
            return row(f"C{number}", **(self.some(**forces) or forces))

        return [one(number) for number in range(count)]


def samples(counts):
    """So many elements from each function of the dice."""
    return {
        f"{make.__name__}-{seed}": make(Dice(f"{make.__name__}{seed}"))
        for make, count in counts.items()
        for seed in range(count)
    }
