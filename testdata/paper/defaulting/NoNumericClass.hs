roundTrip s = show (read s)
