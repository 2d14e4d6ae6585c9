module Secret where
