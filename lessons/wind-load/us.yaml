format: 1
title: From wind speed to pressure
description: The pressure goes with the square of the speed, and grows with height.
units: {force: lb, length: ft}
vary:
  V: {is: 115, from: 90, to: 150, step: 5}
wind-load:
  speed: =V
  Kd: 0.85
  G: 0.85
  Cp: 0.8
  levels: [{height: 15, Kz: 0.85}, {height: 30, Kz: 0.98}, {height: 40, Kz: 1.04}]
