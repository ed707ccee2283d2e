format: 1
title: From wind speed to pressure
description: The pressure goes with the square of the speed, and grows with height.
units: {force: N, length: m}
vary:
  V: {is: 50, from: 40, to: 65}
wind-load:
  speed: =V
  Kd: 0.85
  G: 0.85
  Cp: 0.8
  levels: [{height: 4.6, Kz: 0.85}, {height: 9.1, Kz: 0.98}, {height: 12.2, Kz: 1.04}]
