"""Whether one reservoir that a station feeds drains into another once the pumps stop."""

import numpy as np

from hydroreport.study.context import Study
from hydroreport.study.lines import inflows
from hydroreport.wording.voice import Text


def cross_flow(study: Study, station: int) -> Text | None:
    """It may be meant, as between balancing tanks, so it is a remark and no check."""
    network, zone = study.network, study.zones[station][1]
    fed = np.isin(network.surfaces, list(zone.nodes))
    if fed.sum() < 2 or network.demand_fed.any():
        return None
    received = inflows(study, study.stopped, np.isin(np.arange(len(network.lines)), list(zone.lines))) * fed
    corner, sink = np.unravel_index(received.argmax(), received.shape)
    if received[corner, sink] < 1e-3 * study.required_flows[station]:
        return None
    source = network.reservoirs[received[corner].argmin()]
    return study.say("cross_flow", source=source, sink=network.reservoirs[sink], flow=received[corner, sink])
