"""Every series that the works use, gathered from their own folders."""

from unitroots.replication.data.data_sets import DataSet
from unitroots.replication.works import declared

DATA_SETS: dict[str, DataSet] = {
    name: data_set
    for module in declared("data").values()
    for name, data_set in module.DATA_SETS.items()
}
