# typed: true
# frozen_string_literal: true

# An ordinary Sorbet program: nothing in it names Granita. `bin/try` runs it.
require "sorbet-runtime"

class Flavour < T::Enum
  enums do
    Lemon = new("lemon")
    Almond = new("almond")
    Mulberry = new("mulberry")
  end
end

class Order < T::Struct
  const :flavour, Flavour
  prop :cups, Integer, default: 1
  prop :note, T.nilable(String)
end

class Till
  extend T::Sig

  sig { params(orders: T::Array[Order], discount: Integer).returns(Integer) }
  def total(orders, discount: 0)
    orders.sum { |order| order.cups * price(order.flavour) } - discount
  end

  private

  sig { params(flavour: Flavour).returns(Integer) }
  def price(flavour)
    case flavour
    when Flavour::Lemon then 300
    when Flavour::Almond, Flavour::Mulberry then 350
    else T.absurd(flavour)
    end
  end
end

def show_fault(title)
  yield
  abort "#{title} went unnoticed."
rescue TypeError, KeyError => e
  puts "", "#{title} raises #{e.class}:", e.message.gsub(/^/, "  ")
end

lemon = Order.new(flavour: Flavour::Lemon, cups: 2)
almond = Order.from_hash({ "flavour" => "almond", "note" => "with brioche" })

puts "A struct:     #{almond.inspect}"
puts "Serialised:   #{lemon.serialize}"
puts "An enum:      #{Flavour.values.map(&:serialize).join(", ")}"
puts "A sig'd call: #{Till.new.total([lemon, almond], discount: 50)} cents"

# T.unsafe hides each fault from a static checker, as data from outside would.
show_fault("A wrong argument") { Till.new.total([lemon], discount: T.unsafe("10%")) }
show_fault("A wrong field") { lemon.cups = T.unsafe(2.5) }
show_fault("An unknown flavour") { Flavour.deserialize("liquorice") }
