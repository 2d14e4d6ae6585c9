data Account = Account { balance :: Int }

owner = "nobody"

rename account = account { owner = "me" }
