const describeOrder = require('./describe-order');

const drinks = [];
const order = document.getElementById('order');
order.textContent = describeOrder(drinks);

document.getElementById('menu').addEventListener('click', function (event) {
  if (event.target.tagName !== 'LI') return;
  drinks.push(event.target.textContent);
  order.textContent = describeOrder(drinks);
});
