rules:
  # With one key, every instance gives a customer the same token.
  - match: customer.id
    strategy: hash
  - match: debug.dump
    strategy: remove
