export class Animal {}

export class Fish extends Animal {
  name = 'Nemo'
}

export class Dog extends Animal {
  constructor(name = 'Rex', age = 3) {
    super()
    Object.assign(this, { name, age })
  }

  howl() {
    return 'awoo'
  }
}

export class KennelFullError extends Error {}

export class Kennel {
  dogs = []

  constructor(capacity = 2) {
    this.capacity = capacity
  }

  get names() {
    return this.dogs.map((dog) => dog.name)
  }

  admit(dog) {
    if (this.dogs.length >= this.capacity) throw new KennelFullError(`no room for ${dog.name}`)
    this.dogs.push(dog)
  }

  admitLater(dog) {
    setTimeout(() => this.admit(dog), 20)
  }
}

export class Fee {
  #pence
  constructor(pence) {
    this.#pence = pence
  }
  get pence() {
    return this.#pence
  }
}
