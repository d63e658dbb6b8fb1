"""Writes the model of plant.mod with PuLP and Pyomo."""
import pulp
import pyomo.environ as pyo

PROFIT = {"Leeds": 12, "York": 9, "Hull": 7, "Bath": 5}
SIZE = {"Leeds": 5, "York": 4, "Hull": 3, "Bath": 2}


def parts(opened, trucks, inflow):
    gain = 100 + sum(PROFIT[s] * opened[s] for s in PROFIT) - 4 * trucks + 2 * inflow
    space = sum(SIZE[s] * opened[s] for s in SIZE)
    return gain, space, inflow <= 2.5 * trucks, sum(opened[s] for s in SIZE) <= trucks + 1


gain, space, haul, serve = parts(
    pulp.LpVariable.dicts("open", list(SIZE), cat="Binary"), pulp.LpVariable("trucks", 0, 3, "Integer"), pulp.LpVariable("inflow", 0))
problem = pulp.LpProblem("plant", pulp.LpMaximize)
for part in [(gain, "gain"), (space >= 4, "least"), (space <= 9, "space"), (haul, "haul"), (serve, "serve")]:
    problem += part
problem.writeLP("pulp.lp")
problem.writeMPS("pulp.mps")

model = pyo.ConcreteModel("plant")
model.open = pyo.Var(list(SIZE), domain=pyo.Binary)
model.trucks = pyo.Var(domain=pyo.Integers, bounds=(0, 3))
model.inflow = pyo.Var(domain=pyo.NonNegativeReals)
gain, space, haul, serve = parts(model.open, model.trucks, model.inflow)
model.gain = pyo.Objective(expr=gain, sense=pyo.maximize)
model.space = pyo.Constraint(expr=(4, space, 9))
model.haul = pyo.Constraint(expr=haul)
model.serve = pyo.Constraint(expr=serve)
for name in ["pyomo.lp", "pyomo.mps"]:
    model.write(name, io_options={"symbolic_solver_labels": True})
