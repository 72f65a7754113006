"""Judgements on the results, as typed values and with no words.

`headline` holds what a manager acts on, and `limits` every threshold. The other modules hold the
finer judgements of a topic, which a prose file reaches as `judge.MODULE.NAME`.
"""
