format: 1
title: Not everywhere at once
description: The larger the floor that a member carries, the less of the full live load it need take.
vary:
  A: {is: 36, from: 8, to: 100, step: 4}
  n: [1, 1, 2, 3]
  p: [2.4, 1.92, 3.83]
live-load: {floor: =p, area: =A, element-factor: 4, floors: =n}
