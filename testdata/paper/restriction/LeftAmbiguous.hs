larger = max
