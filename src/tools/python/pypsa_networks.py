"""Writes seeded PyPSA networks as CSV folders, each with the objective that PyPSA finds. Run by `src/tools/run pypsa`.

Usage: pypsa_networks.py FOLDER FIRST_SEED COUNT
"""

import logging
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa

STEPS = 24


class Network:
    """A power bus with a load and a backup, to which each feature is added by chance."""

    def __init__(self, seed):
        self.random = np.random.default_rng(seed)
        self.hours = float(self.random.choice([0.5, 1, 3]))
        self.n = pypsa.Network()
        self.n.set_snapshots(pd.date_range("2030-03-01", periods=STEPS, freq=f"{int(60 * self.hours)}min"))
        self.n.snapshot_weightings.loc[:, :] = self.hours
        self.repeats = float(self.random.choice([1, 1, 50]))
        self.n.snapshot_weightings[["objective", "generators"]] *= self.repeats
        self.n.add("Carrier", "gas", co2_emissions=0.2)
        self.bus("power", "AC", 50)
        for feature in (self.wind, self.gas, self.coal, self.market, self.battery, self.hydro, self.hydrogen, self.heat, self.neighbour):
            if self.chance(0.6):
                feature()

    def chance(self, probability=0.5):
        return bool(self.random.random() < probability)

    def between(self, low, high):
        return round(float(self.random.uniform(low, high)), 3)

    def series(self, low, high):
        return pd.Series(self.random.uniform(low, high, STEPS).round(3), self.n.snapshots)

    def bus(self, name, carrier, load):
        self.n.add("Bus", name, carrier=carrier)
        self.n.add("Load", name, bus=name, p_set=self.series(0.4 * load, load))
        self.n.add("Generator", name + " backup", bus=name, p_nom=1000, marginal_cost=400)

    def size(self, nominal, cost, prefix="p_nom"):
        """A fixed size, or one that is optimised. The cost is for each unit and hour."""
        if self.chance(0.35):
            return {prefix: nominal, "capital_cost": 99}
        size = {prefix + "_extendable": True, prefix + "_max": 4 * nominal}
        if self.chance(0.3):
            size |= {prefix: nominal / 4, prefix + "_min": nominal / 4}
        if self.chance(0.2):
            size[prefix + "_mod"] = nominal / 4
        if self.chance(0.3):
            return size | {"overnight_cost": cost * 80000, "discount_rate": 0.06, "lifetime": 25, "fom_cost": cost}
        return size | {"capital_cost": cost * STEPS * self.hours * self.repeats}

    def wind(self):
        self.n.add("Generator", "wind", bus="power", p_max_pu=self.series(0, 1), marginal_cost=1, **self.size(60, 20))

    def gas(self):
        ramps = {"ramp_limit_up": 0.2, "ramp_limit_down": 0.3} if self.chance() else {}
        self.n.add("Generator", "gas", bus="power", carrier="gas", efficiency=0.5, marginal_cost=self.series(40, 70), **ramps, **self.size(40, 8))
        if self.chance():
            self.n.add("GlobalConstraint", "cap", sense="<=", constant=4 * STEPS * self.hours * self.repeats)

    def coal(self):
        rules = {}
        if self.chance(0.7):
            rules = {"committable": True, "start_up_cost": 300, "min_up_time": 3, "min_down_time": 2, "up_time_before": int(self.random.choice([0, 5]))}
        self.n.add("Generator", "coal", bus="power", p_nom=30, p_min_pu=0.6, marginal_cost=self.series(20, 120), **rules)

    def market(self):
        self.n.add("Generator", "market", bus="power", p_nom=15, p_min_pu=-1, marginal_cost=self.series(10, 150))

    def battery(self):
        size = self.size(12, 4)
        self.n.add(
            "StorageUnit", "battery", bus="power", max_hours=4, efficiency_store=0.95, efficiency_dispatch=0.9, standing_loss=0.01,
            marginal_cost=self.between(0, 3) * self.chance(), cyclic_state_of_charge=self.chance(),
            marginal_cost_storage=0.1 * self.chance(0.3), state_of_charge_initial=0 if "p_nom_extendable" in size else 20, **size,
        )

    def hydro(self):
        self.n.add(
            "StorageUnit", "hydro", bus="power", p_nom=10, max_hours=6, inflow=self.series(0, 8), p_min_pu=-0.5 * self.chance(),
            efficiency_store=0.8, efficiency_dispatch=0.9, cyclic_state_of_charge=self.chance(), state_of_charge_initial=15,
        )

    def hydrogen(self):
        self.bus("hydrogen", "H2", 8)
        self.n.add("Link", "electrolyser", bus0="power", bus1="hydrogen", efficiency=0.65, marginal_cost=2, **self.size(20, 10))
        cyclic = self.chance()
        self.n.add("Store", "tank", bus="hydrogen", e_cyclic=cyclic, e_min_pu=0.1 * cyclic, marginal_cost=self.between(0, 5) * self.chance(0.3), **self.size(80, 0.1, "e_nom"))

    def heat(self):
        self.bus("heat", "heat" if self.chance() else "AC", 20)
        self.n.add("Bus", "fuel", carrier="gas")
        self.n.add("Generator", "well", bus="fuel", carrier="gas", p_nom=np.inf if self.chance() else 500, marginal_cost=30)
        self.n.add("Link", "chp", bus0="fuel", bus1="power", bus2="heat", efficiency=0.35, efficiency2=0.45, **self.size(40, 5))

    def neighbour(self):
        self.bus("abroad", "AC", 20)
        self.n.add("Load", "rooftops", bus="abroad", p_set=self.series(-6, 2))
        self.n.add("Generator", "nuclear", bus="abroad", p_nom=30, p_min_pu=self.series(0, 0.05), marginal_cost=12)
        if self.chance():
            self.n.add("Link", "cable", bus0="power", bus1="abroad", p_min_pu=-1, **self.size(12, 3))
        else:
            self.n.add("Link", "cable", bus0="power", bus1="abroad", p_min_pu=-1, p_nom=12, efficiency=0.96, marginal_cost=1)


def main(folder, first_seed, count):
    logging.disable(logging.WARNING)
    for seed in range(first_seed, first_seed + count):
        network = Network(seed).n
        place = Path(folder) / f"network-{seed}"
        network.export_to_csv_folder(place)
        status, _ = network.optimize(solver_name="highs", include_objective_constant=True, solver_options={"mip_rel_gap": 0, "output_flag": False})
        (Path(folder) / f"objective-{seed}.txt").write_text(repr(float(network.objective)) if status == "ok" else "NaN")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
