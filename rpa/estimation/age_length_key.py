"""Catch at age, where all fish were measured and only some were aged."""

import numpy as np

from rpa.errors import refusal
from rpa.field_data.records import Array, Records


def numbers_at_age(records: Records, width: float) -> tuple[Records, Array, Array]:
    """The unaged fish of a length class are shared among ages as its aged fish are.

    Classes start from 0. One with no aged fish takes the shares of the nearest that has any.
    """
    records = records.complete("catch")
    neither = np.isnan(records["age"]) & np.isnan(records["length"])
    records = records.without(neither, "missing", "length")
    age, fish = np.floor(records["age"]), records.values.get("catch", np.ones(records.used))
    size = np.floor(records["length"] / width + 1e-9)  # a length on an edge is in the upper class
    aged = ~np.isnan(age)
    in_key = aged & ~np.isnan(size) & (fish > 0)
    classes, row = np.unique(size[in_key], return_inverse=True)
    if len(classes) < 3:
        message = f"has aged fish in {len(classes)} classes of width {width:g}, and a key needs"
        raise refusal(f"{message} three or more. Check the width and its unit.", records.file)
    ages = np.arange(age[aged].min(), age[aged].max() + 1)
    key = np.zeros((len(classes), len(ages)))
    np.add.at(key, (row, (age[in_key] - ages[0]).astype(int)), fish[in_key])
    key /= key.sum(axis=1, keepdims=True)

    nearest = np.searchsorted((classes[:-1] + classes[1:]) / 2, size[~aged])
    if borrowed := float(fish[~aged][classes[nearest] != size[~aged]].sum()):
        records = records.doubted("key_has_gaps", fish=borrowed)
    shared = np.bincount(nearest, fish[~aged], len(classes)) @ key
    return records, ages, shared + np.bincount((age[aged] - ages[0]).astype(int), fish[aged])
