# The buckling formulas once more, in the rules' own units (cm⁴, cm³, kN/m²), with every limit found by SciPy's root finder.
# usage: python3 bench/buckling.py CASES.json, a list of rows of a gross model that join a panel to its stresses,
# compression positive. Prints [plate, overall, plate-induced, stiffener-induced] for each.
import json
import sys
from math import pi, sqrt

from scipy.optimize import brentq

E = 206000


def factor(excess, upper=1e4):
    return 1 / brentq(excess, 0, upper, xtol=1e-14)


def reductions(a, b, t, ReH, method, Flong, psi_x, psi_y):
    alpha, sE = a / b, pi**2 * E / 10.92 * (t / b) ** 2

    def curve(psi, K):
        c = min(1.25, 1.25 - 0.12 * psi)
        return c, c / 2 * (1 + sqrt(1 - 0.88 / c)), sqrt(ReH / (K * sE))

    psi = psi_x
    K = 8.4 / (psi + 1.1) if psi >= 0 else 7.63 - psi * (6.26 - 10 * psi) if psi > -1 else 5.975 * (1 - psi) ** 2
    c, limit, lam = curve(psi, K * Flong)
    Cx = 1 if lam <= limit else c * (1 / lam - 0.22 / lam**2)
    psi = max(psi_y, 0)
    f1 = (1 - psi) * (alpha - 1)
    if alpha > 6:
        f1 = min(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha**2)
    K = 2 * (1 + 1 / alpha**2) ** 2 / (1 + psi + (1 - psi) / 100 * (2.4 / alpha**2 + 6.9 * f1))
    c, limit, lam = curve(psi, K)
    R = lam * (1 - lam / c) if lam < limit else 0.22
    F = max(0, (1 - (K / 0.91 - 1) / sorted([1, lam**2 - 0.5, 3])[1]) * (1 - 1 / alpha if method == 'A' else 1))
    U = lam + 14 / (15 * lam) + 1 / 3
    H = max(R, lam - 2 * lam / (c * (U + sqrt(U**2 - 4))))
    Cy = c * (1 / lam - (R + F**2 * (H - R)) / lam**2)
    lam = sqrt(ReH / (sqrt(3) * (5.34 + 4 / alpha**2) * sE))
    return Cx, Cy, 1 if lam <= 0.84 else 0.84 / lam


def factors(row):
    a, b, sx, sy, psi_x, psi_y = row['length'], row['width'], row['sx'], row['sy'], row.get('psiX', 1), row.get('psiY', 1)
    if a < b:
        a, b, sx, sy, psi_x, psi_y = b, a, sy, sx, psi_y, psi_x
    kind, ends, ReH, tc = row['stiffener'], row.get('ends'), row['yieldStress'], row['corrosionAddition']
    t, loss = row['thickness'] - tc, row.get('stiffenerCorrosionAddition', tc)
    hw, bf = row.get('webHeight', 0), row.get('flangeWidth', 0)
    tw, tf = row.get('webThickness', loss) - loss, row.get('flangeThickness', loss) - loss
    raised = 1 + max(tc / t, (b * tc + (hw + bf) * loss) / (b * t + hw * tw + bf * tf))
    sx, sy, tau = sx * raised, sy * raised, abs(row['txy']) * raised
    Flong = 1 + {'flat-bar': 0.1, 'angle': 0.4}.get(kind, 0.3) * min(1, tw / t) ** 3 if ends == 'continuous' else 1

    Cx, Cy, Ct = reductions(a, b, t, ReH, row['method'], Flong, psi_x, psi_y)
    X, Y, T = sx / ReH / (Cx if sx >= 0 else 1), sy / ReH / (Cy if sy >= 0 else 1), tau / (Ct * ReH / sqrt(3))
    beta = max(1, b / t * sqrt(ReH / E))
    p = 2 / beta**0.25
    B, e0 = (0.7 - 0.3 * beta * (b / a) ** 2, p) if min(sx, sy) >= 0 else (1, 2)

    def plate(g):
        states = [(g * X) ** e0 - B * (g * X * g * Y) ** (e0 / 2) + (g * Y) ** e0 + (g * T) ** e0, g * T]
        return max(states + [(g * each) ** p + (g * T) ** p for each in (X, Y) if each >= 0]) - 1

    if kind == 'none':
        return [factor(plate)]

    l, s, P, ReHs = a, b, abs(row['pressure']), row.get('stiffenerYieldStress', ReH)
    span, moment, sag = {'continuous': (3**-0.5, 24e3, 384), 'one-sniped': (0.75, 14.2e3, 185), 'both-sniped': (1, 8e3, 384 / 5)}[ends]
    r = span * l / s
    chi = min(1.12 / (1 + 1.75 / r**1.6), 1) if r >= 1 else 0.407 * r
    be = s * min(chi, reductions(a, b, t, ReH, 'A', Flong, 1, 1)[0])
    web = tw * (1 - 2 * pi**2 / 3 * (hw / s) ** 2 * (1 - be / s)) if kind == 'flat-bar' else tw
    strips = [(be, 0, t), (web, t, t + hw), (bf, t + hw, t + hw + tf)]
    area, first, second = (sum(width * (top**n - foot**n) / n for width, foot, top in strips) for n in (1, 2, 3))
    axis, I, As = first / area, (second - first**2 / area) / 1e4, area - be * t
    FE = (pi / l) ** 2 * E * I * 1e4
    cxa = (l / 2 / s + 2 * s / l) ** 2 if l >= 2 * s else (1 + (l / 2 / s) ** 2) ** 2
    cf = FE * (pi / l) ** 2 * (1 + 1 / (1 + 0.91 / cxa * (12e4 * I / (s * t**3) - 1)))
    m1, m2 = (1.47, 0.49) if a / b >= 2 else (1.96, 0.37)
    c = 0.5 * (1 + psi_y) if psi_y >= 0 else 1 / (2 * (1 - psi_y))
    sx, sy = max(sx, 0), max(sy, 0)

    def Pz(g):
        t1 = max(0, g * tau - t * sqrt(ReH * E * (m1 / a**2 + m2 / s**2)))
        return t / s * (g * sx * (1 + As / (s * t)) * (pi * s / l) ** 2 + 2 * c * g * sy + sqrt(2) * t1)

    ef, Aw, Af = hw + tf / 2, hw * tw, bf * tf
    Ip = (Aw * hw**2 / 3 + Af * ef**2) / 1e4
    IT = (hw * tw**3 * (1 - 0.63 * tw / hw) + (bf * tf**3 * (1 - 0.63 * tf / bf) if bf else 0)) / 3e4
    Iw, yw = Af * ef**2 * bf**2 / 12e6 * (Af + 2.6 * Aw) / (Af + Aw), bf - (hw * tw**2 + tf * bf**2) / (2 * (Aw + Af))
    Iw, yw = {'flat-bar': (hw**3 * tw**3 / 36e6, tw / 2), 'tee': (bf**3 * tf * ef**2 / 12e6, bf / 2)}.get(kind, (Iw, yw))
    sET = E / Ip * (row.get('fixation', 1) * pi**2 * Iw * 100 / l**2 + 0.385 * IT)
    sw = E * yw * ef * 0.001 * l / hw * (pi / l) ** 2 * (1 / (1 - 0.4 * ReHs / sET) - 1)
    w = l / 1000 + P * s * l**4 / (sag * 1e7 * E * I) + (0 if ends == 'continuous' else axis - t / 2)
    overall = factor(lambda g: Pz(g) - cf, 1e7)

    def mode(strength, fibre, twist, relieving_side):
        M1 = 0 if row.get('pressureSide') == relieving_side else P * s * l**2 / moment
        Z = 10 * I / fibre
        stress = lambda g: g * sx * (s * t + As) / area + (FE * Pz(g) * w / (cf - Pz(g)) + M1) / (1000 * Z) + twist
        return factor(lambda g: stress(g) - strength, (1 - 1e-12) / overall)

    return [factor(plate), overall, mode(ReH, axis, 0, 'stiffener'), mode(ReHs, t + hw + tf - axis, sw, 'plate')]


with open(sys.argv[1]) as file:
    print(json.dumps([factors(row) for row in json.load(file)]))
