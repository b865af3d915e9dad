window.site.showMenu = function (list) {
  window.site.drinks.forEach(function (drink) {
    list.appendChild(document.createElement('li')).textContent = drink;
  });
};
