module Words where
isEmpty = \case { "" -> True; _ -> False }
