import { expect, test } from 'vitest';
import { evaluateFormula } from '../../src/expression/evaluate.js';
import { parseFormula } from '../../src/expression/parse.js';
import { plain } from '../../src/expression/quantity.js';
import { UNITS } from '../../src/expression/units.js';

const EQUALITIES = [
  `1 m = 1e9 nm = 1e6 um = 1000 mm = 100 cm = 10 dm = 0.001 km`,
  `1 yd = 914.4 mm = 3 ft = 3 ' = 36 in = 36 " = 36000 mil = 36000 thou = 1 mi / 1760`,
  `180 deg = 180 ° = pi rad = 200 gon = 10800 M = 10800 ′ = 648000 S = 648000 ″`,
  `1 cft = 1 sqft * 1 ft = 1 ft^3 = 28.316846592 l = 28316.846592 ml`,
  `1 kg = 1e9 ug = 1e6 mg = 1000 g = 0.001 t`,
  `1 cwt = 8 st = 112 lb = 112 lbm = 1792 oz = 50.80234544 kg`,
  `1 h = 60 min = 3600 s = 1 mi / 1 mph`,
  `1 THz = 1e3 GHz = 1e6 MHz = 1e9 kHz = 1e12 Hz = 1e12 s^-1`,
  `1 N = 1 kg * 1 m / 1 s^2 = 1000 mN = 0.001 kN = 1e-6 MN = 1 lbf / 4.4482216152605`,
  `1 MPa = 1 N / 1 mm^2 = 1e6 Pa = 1000 kPa = 0.001 GPa = 10 bar = 1e4 mbar`,
  `760 Torr = 760e3 mTorr = 760e6 uTorr = 101325 Pa`,
  `1 psi = 1 lbf / 1 in^2 = 0.001 ksi = 1e-6 Mpsi`,
  `1 J = 1 N * 1 m = 1 Nm = 1 Ws = 1 VAs = 1 CV = 1000 mJ = 0.001 kJ = 1 kWh / 3.6e6`,
  `1 kcal = 1000 cal = 4184 J`,
  `1 MeV = 1000 keV = 1e6 eV = 1.602176634e-13 J`,
  `1 W = 1 J / 1 s = 1 VA = 0.001 kW = 1 V * 1 A`,
  `1 A = 1000 mA = 0.001 kA = 1e-6 MA = 1 C / 1 s`,
  `1 V = 1000 mV = 0.001 kV = 1 Wb / 1 s`,
  `1 kOhm = 1000 Ohm = 0.001 MOhm = 1 V / 1 mA = 1 mS^-1 = 1 / 1000 uS`,
  `1 F = 1 C / 1 V = 1e3 mF = 1e6 uF = 1e9 nF = 1e12 pF`,
  `1 H = 1 Wb / 1 A = 1e3 mH = 1e6 uH = 1e9 nH`,
  `1 T = 1 Wb / 1 m^2 = 1e4 G`,
  `1 Oe = 1000 A / 4 m / pi`,
  `1 K = 1000 mK = 1e6 uK`,
  `1 mol * 1 cd = 1000 mmol * 1 cd`,
];

test.each(EQUALITIES)('%s', (line) => {
  const [first, ...others] = line.split(' = ');
  for (const other of others) {
    expect(
      evaluateFormula(parseFormula(`${first} == ${other}`), () => plain(NaN)),
      other,
    ).toEqual(plain(1));
  }
});

test('every unit is in an equality', () => {
  const words = new Set(EQUALITIES.join(' ').split(/[ ^]/));
  expect([...UNITS.keys()].filter((name) => !words.has(name))).toEqual([]);
});
