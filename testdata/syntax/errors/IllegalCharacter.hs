module IllegalCharacter where

angled = ⟨1, 2⟩
